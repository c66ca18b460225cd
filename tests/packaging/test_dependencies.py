import ast
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
DECLARED = {canonicalize_name(each.name): each for each in map(Requirement, PROJECT["dependencies"])}
NAMED_BY_DATE = {"distributed", "tzdata"}


def imported():
    for path in (ROOT / "app").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (each.name for each in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def test_each_import_is_declared_and_each_dependency_is_used():
    modules = {name.partition(".")[0] for name in imported()} - {"coride", *sys.stdlib_module_names}
    sources = packages_distributions()
    providers = {module: set(map(canonicalize_name, sources[module])) & DECLARED.keys() for module in modules}
    assert [module for module, names in providers.items() if not names] == []
    assert DECLARED.keys() - set().union(*providers.values()) == {"tzdata"}  # which zoneinfo loads


def test_each_dependency_is_bounded():
    for name, requirement in DECLARED.items():
        assert {each.operator for each in requirement.specifier} == ({">="} if name in NAMED_BY_DATE else {">=", "<"})
