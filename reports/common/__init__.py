"""What every report shares: notation, paper and the SVG canvas."""
