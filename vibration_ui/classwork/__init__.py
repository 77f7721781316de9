"""A class's homework: assignments, answer sheets and marks. No Streamlit here."""
