"""An AMP server on a free loopback port, which it prints."""

from datetime import timedelta

from twisted.internet import protocol, reactor
from twisted.protocols import amp


def parts(depth):
    fields = [(b"name", amp.Unicode()), (b"count", amp.Integer(optional=True))]
    inner = parts(depth - 1) if depth else amp.AmpList([])
    return amp.AmpList(fields + [(b"parts", inner)])


class Double(amp.Command):
    """Changes each value, so that the answer shows that it was understood."""

    arguments = response = [
        (b"integer", amp.Integer()),
        (b"string", amp.String()),
        (b"unicode", amp.Unicode()),
        (b"flag", amp.Boolean()),
        (b"real", amp.Float()),
        (b"decimal", amp.Decimal()),
        (b"special", amp.Decimal()),
        (b"time", amp.DateTime()),
        (b"matrix", amp.ListOf(amp.ListOf(amp.Integer()))),
        (b"parts", parts(1)),
        (b"absent", amp.Unicode(optional=True)),
    ]


class Divide(amp.Command):
    arguments = [(b"dividend", amp.Integer()), (b"divisor", amp.Integer())]
    response = [(b"quotient", amp.Float())]
    errors = {ZeroDivisionError: b"ZERO_DIVISION"}


class Server(amp.AMP):
    @Double.responder
    def double(self, flag, special, time, absent, **others):
        return {
            "flag": not flag,
            "special": -special,
            "time": time + timedelta(days=1),
            "absent": repr(absent),
            **{name: value * 2 for name, value in others.items()},
        }

    @Divide.responder
    def divide(self, dividend, divisor):
        return {"quotient": dividend / divisor}


port = reactor.listenTCP(0, protocol.Factory.forProtocol(Server), interface="127.0.0.1")
print(port.getHost().port, flush=True)
reactor.run()
