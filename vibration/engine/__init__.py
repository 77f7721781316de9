"""The machinery that applies relations to givens. It knows no physics."""
