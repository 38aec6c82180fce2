// Numbers that look random and are the same in every frame.

// Multiplying carries each bit upwards, and shifting brings it down again.
uint scrambled(uint word)
{
  word = (word ^ (word >> 15)) * 2654435769u;
  word = (word ^ (word >> 13)) * 3266489917u;
  return word ^ (word >> 16);
}

// From 0 up to 1.
float shareOfWord(uint word)
{
  return float(int(word >> 8)) / 16777216.0;
}
