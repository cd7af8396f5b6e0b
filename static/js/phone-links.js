// On a phone, a link with `data-phone` leads to the page that is made for one.
"use strict";

{
  const narrow = matchMedia("(max-width: 700px)");
  for (const link of document.querySelectorAll("a[data-phone]")) {
    const usual = link.getAttribute("href");
    const aim = () => link.setAttribute("href", narrow.matches ? link.dataset.phone : usual);
    narrow.addEventListener("change", aim);
    aim();
  }
}
