// "Try it out" acts as the signed-in user, or with the token given under "Authorize".
const mount = document.getElementById("api");
SwaggerUIBundle({
  // Swagger UI puts a link inside each route's button, where neither a keyboard nor a screen reader can use it.
  plugins: [({ React }) => ({ components: { DeepLink: ({ text }) => React.createElement("span", null, text) } })],
  domNode: mount,
  url: mount.dataset.schema,
  deepLinking: true,
  // Of a long list only the routes in sight are drawn, so the browser's own search misses the rest.
  filter: true,
  validatorUrl: null,
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = mount.dataset.csrf;
    return request;
  },
});
