"""Takes one book from a queue, prints it, and replies with a new edition of it.

Usage: reissue.py HOST:PORT QUEUE
"""
import sys

from proton import UNDESCRIBED, Array, Data, Described, Message, symbol, uint, ulong
from proton.utils import BlockingConnection

address, queue = sys.argv[1:]
connection = BlockingConnection(address, timeout=60, allowed_mechs="ANONYMOUS")
receiver = connection.create_receiver(queue)
request = receiver.receive()
receiver.accept()

title, authors, pages = request.body.value
print(repr(request.body.descriptor), repr(title), authors.elements, repr(pages))

reissue = [
    f"{title}, édition {int(request.properties['edition'])}",
    Array(UNDESCRIBED, Data.STRING, *authors.elements, "Anonymous"),
    uint(pages + 1),
]
connection.create_sender(request.reply_to).send(
    Message(
        body=Described(ulong(0x0000_0003_0000_0002), reissue),
        correlation_id=request.id,
        annotations={symbol("x-opt-language"): "python"},
    )
)
connection.close()
