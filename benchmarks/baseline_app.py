"""The ordinary way to write this app: sliders, and a three-panel figure built on each rerun."""

import numpy as np
import plotly.graph_objects as go
import streamlit as st
from plotly.subplots import make_subplots

from vibration import magnification, phase, transmissibility

st.set_page_config(layout="wide")
controls, chart = st.columns([1, 3])
zeta = controls.slider("Damping ratio", 0.0, 2.0, 0.15)
ratio = controls.slider("Frequency ratio", 0.0, 5.0, 1.75)
for label in ("Mass", "Stiffness", "Speed"):
    controls.slider(label, 1.0, 1000.0, 50.0)

r = np.linspace(0, 5, 400)
figure = make_subplots(1, 3, subplot_titles=["Transmissibility", "Magnification", "Phase"])
for column, curve in enumerate((transmissibility, magnification, phase), 1):
    for reference in (0.05, 0.1, 0.25, 0.5, 1.0):
        figure.add_trace(
            go.Scatter(x=r, y=curve(r, reference), line={"color": "silver"}), 1, column
        )
    figure.add_trace(go.Scatter(x=r, y=curve(r, zeta)), 1, column)
    figure.add_trace(go.Scatter(x=[ratio], y=[curve(ratio, zeta)], mode="markers"), 1, column)
chart.plotly_chart(figure, key="figure")
