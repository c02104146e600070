"""Single calls, each with a compiler of its own. Their arguments are in the order of PyPI's `typst`."""

from collections.abc import Iterable, Mapping
from typing import Any

from ._compiler import Compiler, Input, Inputs, Output
from ._diagnostics import QuoinWarning
from ._fonts import StrPath
from ._pages import Pages
from ._settings import FontChoice, Standards, Timestamp


def compile(
    input: Input,
    output: StrPath | None = None,
    root: StrPath | None = None,
    font_paths: FontChoice = None,
    ignore_system_fonts: bool = False,
    format: str | None = None,
    ppi: float | None = None,
    sys_inputs: Inputs = None,
    pdf_standards: Standards = None,
    package_path: StrPath | None = None,
    timestamp: Timestamp = None,
    pretty: bool = False,
    package_cache_path: StrPath | None = None,
    pdf_tags: bool = True,
    *,
    sandbox: bool = False,
    config: Mapping[str, Any] | None = None,
    pages: Iterable[int] | None = None,
) -> Output:
    """Writes the document to `output`, or without one returns its bytes."""
    compiler = Compiler(
        input,
        root,
        font_paths,
        ignore_system_fonts,
        sys_inputs,
        package_path,
        package_cache_path,
        sandbox=sandbox,
        config=config,
    )
    return compiler.compile(
        None, output, format, ppi, ..., pdf_standards, None, timestamp, pretty, pdf_tags, pages=pages
    )


def compile_with_warnings(
    input: Input,
    output: StrPath | None = None,
    root: StrPath | None = None,
    font_paths: FontChoice = None,
    ignore_system_fonts: bool = False,
    format: str | None = None,
    ppi: float | None = None,
    sys_inputs: Inputs = None,
    pdf_standards: Standards = None,
    package_path: StrPath | None = None,
    timestamp: Timestamp = None,
    pretty: bool = False,
    package_cache_path: StrPath | None = None,
    pdf_tags: bool = True,
    *,
    sandbox: bool = False,
    config: Mapping[str, Any] | None = None,
    pages: Iterable[int] | None = None,
) -> tuple[Output, list[QuoinWarning]]:
    compiler = Compiler(
        input,
        root,
        font_paths,
        ignore_system_fonts,
        sys_inputs,
        package_path,
        package_cache_path,
        sandbox=sandbox,
        config=config,
    )
    return compiler.compile_with_warnings(
        None, output, format, ppi, ..., pdf_standards, None, timestamp, pretty, pdf_tags, pages=pages
    )


def query(
    input: Input,
    selector: str,
    field: str | None = None,
    one: bool = False,
    format: str | None = None,
    root: StrPath | None = None,
    font_paths: FontChoice = None,
    ignore_system_fonts: bool = False,
    sys_inputs: Inputs = None,
    package_path: StrPath | None = None,
    package_cache_path: StrPath | None = None,
    *,
    sandbox: bool = False,
    config: Mapping[str, Any] | None = None,
) -> str:
    """The elements that `selector` picks, as JSON or YAML."""
    compiler = Compiler(
        input,
        root,
        font_paths,
        ignore_system_fonts,
        sys_inputs,
        package_path,
        package_cache_path,
        sandbox=sandbox,
        config=config,
    )
    return compiler.query(selector, field, one, format)


def eval(
    input: Input,
    expression: str,
    format: str | None = None,
    pretty: bool = False,
    root: StrPath | None = None,
    font_paths: FontChoice = None,
    ignore_system_fonts: bool = False,
    sys_inputs: Inputs = None,
    package_path: StrPath | None = None,
    package_cache_path: StrPath | None = None,
    *,
    sandbox: bool = False,
    config: Mapping[str, Any] | None = None,
) -> str:
    """The value of code that may query the document, as JSON or YAML."""
    compiler = Compiler(
        input,
        root,
        font_paths,
        ignore_system_fonts,
        sys_inputs,
        package_path,
        package_cache_path,
        sandbox=sandbox,
        config=config,
    )
    return compiler.eval(expression, format, pretty)


def pages(input: Input, **options: Any) -> Pages:
    """The pages, for a notebook to show. The options are those of `Compiler`."""
    return Compiler(input, **options).pages()
