// What is fixed in world space, and so moves against the model as that turns. Points are in the
// world's axes, but measured in the scene's units and from its origin.

uniform mat3 worldFromScene;
// Among several processes, each owns a box: it draws the hits inside, and sums the occupancy of the
// segments centred there.
uniform vec3 ownedLow;
uniform vec3 ownedHigh;
