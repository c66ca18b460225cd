"""What the bundle's program runs."""

import multiprocessing
import os

from coride.cli import main


def keep_our_libraries_to_ourselves():
    """The loader has read its path by now. A browser or a sound player that inherited it would load our libraries."""
    os.environ.pop("LD_LIBRARY_PATH", None)
    if users_own := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = users_own
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so another coRide sets the path again


if __name__ == "__main__":
    keep_our_libraries_to_ourselves()
    multiprocessing.freeze_support()  # one of Dask's workers ends here
    main()
