// Pseudo-random numbers that are the same in every frame.

// An integer hash: multiplying carries each bit upwards, and shifting brings it down again.
uint hashed(uint word)
{
  word = (word ^ (word >> 15)) * 2654435769u;
  word = (word ^ (word >> 13)) * 3266489917u;
  return word ^ (word >> 16);
}

// From 0 up to 1.
float unitFloat(uint word)
{
  return float(int(word >> 8)) / 16777216.0;
}
