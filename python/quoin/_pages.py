"""A document's pages, as a notebook shows them."""

import base64
from dataclasses import dataclass


@dataclass(frozen=True, repr=False)
class Pages:
    svgs: list[bytes]

    def __len__(self) -> int:
        return len(self.svgs)

    def __getitem__(self, index: int | slice) -> "Pages":
        return Pages(self.svgs[index] if isinstance(index, slice) else [self.svgs[index]])

    def __repr__(self) -> str:
        return f"<{len(self)} {'page' if len(self) == 1 else 'pages'}>"

    def _repr_html_(self) -> str:
        style = "max-width: 100%; margin: 4px; background: white; box-shadow: 0 0 4px gray"
        return "".join(
            f'<img alt="Page {number}" style="{style}" src="data:image/svg+xml;base64,{base64.b64encode(svg).decode()}">'
            for number, svg in enumerate(self.svgs, 1)
        )
