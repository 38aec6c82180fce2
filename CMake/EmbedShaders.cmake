# Run as a script: writes the files of FOLDER into the C++ source OUTPUT.
file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${FOLDER}/*")
set(entries "")
foreach (name IN LISTS names)
  file(READ "${FOLDER}/${name}" text)
  # One literal a line, since Microsoft's compiler takes none longer than 16 KiB.
  string(REPLACE "\n" "\n)shader\" R\"shader(" text "${text}")
  string(APPEND entries "    { \"${name}\", R\"shader(${text})shader\" },\n")
endforeach ()
file(WRITE "${OUTPUT}" "#include \"Rendering/GL/ShaderSource.h\"

const std::map<std::string, std::string>& vrtl::EmbeddedShaders()
{
  static const std::map<std::string, std::string> files = {
${entries}  };
  return files;
}
")
