// OpenGL promises only 16 samplers, so the tracer reads some tables as images and storage blocks.
// On a driver that allows too few of those together, they are samplers too.

#if FEW_OUTPUTS
#define readTable texelFetch
#else
#define readTable imageLoad
#endif
