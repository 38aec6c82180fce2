// The level of detail: a crowded cell shows one faint line in n, at n times its opacity. On average
// that lets the same light through. Such a cell's count holds n - 1 in its top bits, and below them
// the number of entries that are shown, which lie at the end of its list.

const int WEIGHT_SHIFT = 28;
const float MOST_WEIGHT = 16.0;
// No line that stands for others is more opaque than this.
const float MOST_WEIGHTED_OPACITY = 0.8;

uint countIn(uint word)
{
  return word & ((1u << WEIGHT_SHIFT) - 1u);
}

float weightIn(uint word)
{
  return float(int(word >> WEIGHT_SHIFT) + 1);
}

// In a cell of that weight.
float weightedOpacity(float opacity, float weight)
{
  return clamp(MOST_WEIGHTED_OPACITY, opacity, weight * opacity);
}
