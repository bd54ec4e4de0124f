"""What is posted at a station: signs at a site, and labels on terminals."""

from functools import cached_property

from rfreport.exhibit.views.posted.labels import Label, labels
from rfreport.exhibit.views.posted.signs import Sign, signs
from rfreport.exposure.study import Study


class Posted:
    """Each list is found only if it is asked for, as by the appendix."""

    def __init__(self, study: Study) -> None:
        self._study = study

    @cached_property
    def signs(self) -> list[Sign]:
        return [] if self._study.station.is_terminal else list(signs(self._study))

    @cached_property
    def labels(self) -> list[Label]:
        return labels(self._study) if self._study.station.is_terminal else []
