"""Every message that a sheet can print, found in the source and the templates."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parent.parent


def messages():
    found = {}
    for path in sorted((ROOT / "calcsheets").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "_":
                assert isinstance(node.args[0], ast.Constant), f"{path}:{node.lineno}: a message must be a literal"
                found[node.args[0].value] = path
            elif isinstance(node, ast.FunctionDef) and any(
                ast.unparse(decorator).startswith("formula(") for decorator in node.decorator_list
            ):
                found[ast.get_docstring(node)] = path
    for path in sorted((ROOT / "templates").glob("*.j2")):
        found |= dict.fromkeys(re.findall(r'\b_\("([^"]+)"', path.read_text(encoding="utf-8")), path)
    return found
