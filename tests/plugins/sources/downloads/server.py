"""Serves the folder `served` on loopback, writes its port to `port`, and logs each request.

The first part of a path may name a misbehaviour: /flaky, /cut, /silent.
"""

import http.server
import os
import time
import urllib.parse
from pathlib import Path

seen = set()


class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        _, manner, name = urllib.parse.urlsplit(self.path).path.split("/", 2)
        is_first = self.path not in seen
        seen.add(self.path)
        if manner == "silent":
            time.sleep(20)
        if manner == "flaky" and is_first:
            return self.send_error(503)
        if not os.path.isfile(f"served/{name}"):
            return self.send_error(404)
        body = Path("served", name).read_bytes()
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:20] if manner == "cut" else body)


server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler)
Path("port.new").write_text(str(server.server_port))
os.rename("port.new", "port")
server.serve_forever()
