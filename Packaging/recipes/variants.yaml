# What conda-forge's own builds get from its pinning. The C library's version is the oldest that
# the packages run on.
c_stdlib: [sysroot]
c_stdlib_version: ["2.34"]
