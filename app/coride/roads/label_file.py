"""Keeps a large city's hub labels in its folder. They can always be worked out again, so any fault just means that."""

import zipfile
from contextlib import suppress
from pathlib import Path

import numpy as np

from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.progress import Progress, quietly
from coride.roads.labelling import hub_labels
from coride.roads.legs import HUB, LAST_RANK, HubLabels
from coride.roads.network import Network

FILE = "labels.npz"


def stored_labels(network: Network, folder: Path | None, progress: Progress = quietly) -> HubLabels:
    if folder is None:
        return hub_labels(network, progress)
    stamp = network.fingerprint()
    with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile), np.load(folder / FILE) as stored:
        if str(stored["stamp"]) == stamp:
            labels = HubLabels.of(stored["first"], stored["hubs"])
            if _is_sound(labels, network):
                return labels
    labels = hub_labels(network, progress)
    with suppress(InputError), replacing(folder / FILE) as file:  # a folder that is read-only still works
        np.savez(file, stamp=stamp, first=labels.first, hubs=labels.hubs)
    return labels


def _is_sound(labels: HubLabels, network: Network) -> bool:
    """Kernels do not check their indexes."""
    first, hubs = labels.first, labels.hubs
    if hubs.dtype != HUB or first.dtype != np.int64 or first.shape != (2 * len(network) + 1,):
        return False
    in_order = first[0] == 0 and first[-1] == len(hubs) and (np.diff(first) > 0).all()
    return bool(in_order and (hubs["rank"][first[1:] - 1] == LAST_RANK).all())
