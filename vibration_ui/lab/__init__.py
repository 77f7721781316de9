"""The live part of a problem page: sliders, headline results and figures."""
