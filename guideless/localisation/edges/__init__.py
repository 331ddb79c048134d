"""The method `edges`: search, fit, and the judgement of a fit."""
