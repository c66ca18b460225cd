from coride.study.scripting import *  # noqa: F403

__version__: str
