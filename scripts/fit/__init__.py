"""Fits the hybrid engine's interpreter. docs/interpreter.md gives the recipe."""
