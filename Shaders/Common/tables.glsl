// The tracer has used up the 16 samplers that OpenGL promises, so it reads its other tables as
// images and storage blocks. A driver may allow too few of those together, and on such a driver
// they are samplers too.

#if FEW_OUTPUTS
#define readTable texelFetch
#else
#define readTable imageLoad
#endif
