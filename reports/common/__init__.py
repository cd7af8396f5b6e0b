"""What every report shares: notation, labels, the reading of a result, paper and the SVG canvas."""
