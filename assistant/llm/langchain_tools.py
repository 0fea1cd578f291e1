"""The toolbox as LangChain tools, for other programs' agents."""

from typing import Any

from langchain_core.tools import BaseTool, StructuredTool

from acopla.assistant.toolkit import OFFERED_TOOLS, call_tool, description_of, schema_of
from acopla.tools.answer import Answer
from acopla.tools.catalog.read import Catalog

LangChainTools = list[BaseTool]


def as_langchain_tools(language: str, catalog: Catalog) -> LangChainTools:
    return [_as_langchain_tool(name, language, catalog) for name in OFFERED_TOOLS]


def _as_langchain_tool(name: str, language: str, catalog: Catalog) -> BaseTool:
    def run(**arguments: Any) -> tuple[str, Answer]:
        answer = call_tool(name, arguments, language, catalog)
        return answer.text, answer

    return StructuredTool(
        name=name,
        description=description_of(name),
        args_schema=schema_of(name),
        func=run,
        response_format="content_and_artifact",
    )
