"""The physics: each module lists the relations of one part of the course."""
