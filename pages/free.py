from vibration_ui.problem_page import problem_page

problem_page("free")
