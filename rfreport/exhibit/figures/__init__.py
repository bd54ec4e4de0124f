"""The exhibit's drawings. Importing this loads matplotlib."""

from rfreport.exhibit.figures.canvas import house_style
from rfreport.exhibit.figures.density import density_plot
from rfreport.exhibit.figures.side_view import side_view
from rfreport.exposure.study import Study


def draw_figures(study: Study, family: str) -> dict[str, str]:
    """Each figure as SVG, under the name that AntennaView gives it."""
    figures = {}
    with house_style():
        for number, antenna in enumerate(study.antennas, 1):
            places = study.places_reached_by(antenna)
            figures[f"plot-{number}"] = density_plot(antenna, family).svg()
            figures[f"side-view-{number}"] = side_view(antenna, places, family).svg()
    return figures
