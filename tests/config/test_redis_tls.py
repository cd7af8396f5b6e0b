"""`rediss://` against a real Redis, whose certificate a trusted authority has signed."""

import pytest
from kombu import Connection
from kombu.exceptions import OperationalError

from config import backends
from harness.servers import RedisOverTLS

pytestmark = pytest.mark.server


def connect(url):
    url, options = backends.broker(url, None)
    with Connection(url, transport_options=options) as connection:
        return connection.ensure_connection(max_retries=0).default_channel.client.ping()


def test_a_certificate_for_the_host_is_accepted_only_if_it_is_trusted():
    with RedisOverTLS(made_out_to="IP:127.0.0.1") as redis:
        assert connect(f"{redis.url}?ssl_ca_certs={redis.certificate}")
        with pytest.raises(OperationalError, match="self.signed certificate"):
            connect(redis.url)


def test_a_trusted_certificate_for_another_host_is_refused():
    with (
        RedisOverTLS(made_out_to="DNS:redis.example.com") as redis,
        pytest.raises(OperationalError, match="not valid for '127.0.0.1'"),
    ):
        connect(f"{redis.url}?ssl_ca_certs={redis.certificate}")
