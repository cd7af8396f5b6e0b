"""What a drawing of the member needs, as plain numbers."""

from losses.geometry.drawing.member import geometry

__all__ = ["geometry"]
