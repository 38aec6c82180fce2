# shellcheck shell=bash
# Makes and enters the environments of Packaging/environments/. The caller sets $root.
: "${root:?}"

environments=${VRTL_ENVIRONMENTS:-${XDG_CACHE_HOME:-$HOME/.cache}/voxel-ray-traced-lines/environments}
mended_mirror=$environments/mended-mirror

# Sets $conda. An initialised shell has these as functions, and names their programs in variables.
find_conda() {
  for conda in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
    conda=$(type -P "$conda") && return
  done
  cat >&2 <<'END'
run: this needs conda, mamba or micromamba, and none of them is on the PATH. None needs root.
  Miniforge has conda and mamba:   https://conda-forge.org/download/
  micromamba is a single program:  https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html
END
  exit 2
}

# create NAME [CHANNEL]: the packages come from conda-forge alone, whatever the user has configured.
create() {
  local packages
  mapfile -t packages < <(sed -n '/^dependencies:/,$s/^  - //p' "$root/Packaging/environments/$1.yml")
  rm -rf "${environments:?}/$1"
  "$conda" create --yes --quiet --prefix "$environments/$1" --override-channels \
    --strict-channel-priority ${2:+--channel "$2"} --channel conda-forge "${packages[@]}"
}

mend_mirror() {
  provide packaging
  find_conda
  "$environments/packaging/bin/python" "$root/Packaging/mend_mirror.py" "$conda" "$mended_mirror"
}

# provide NAME: makes the environment, unless it was made from the file as that is now.
provide() {
  local file=$root/Packaging/environments/$1.yml made_from=$environments/$1/made-from.yml
  cmp -s "$file" "$made_from" && return
  find_conda
  echo "Installing the packages of $file into $environments/$1" >&2
  mkdir -p "$environments"
  if [ "$1" != paraview ]; then
    create "$1" >&2
  elif ! create paraview >"$environments/paraview.log" 2>&1; then
    echo "That failed, as $environments/paraview.log tells. Trying as for an incomplete mirror." >&2
    mend_mirror
    create paraview "file://$mended_mirror" >&2
    touch "$environments/paraview/from-mended-mirror"
  fi
  cp "$file" "$made_from"
}

# enter NAME: activates the environment in this shell, in the same way whichever program made it.
enter() {
  provide "$1"
  export CONDA_PREFIX=$environments/$1
  export PATH=$CONDA_PREFIX/bin:$PATH PYTHONNOUSERSITE=1
  # The packages' own scripts are not written for a strict shell.
  set +eu
  local script
  for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do
    # shellcheck disable=SC1090
    [ -f "$script" ] && . "$script"
  done
  set -eu
}

has_gpu() {
  compgen -G '/dev/dri/renderD*' >/dev/null || [ -e /dev/nvidiactl ] || [ -e /dev/dxg ]
}

# Has Scripts/with-display draw with conda-forge's Mesa.
use_mesa() {
  provide mesa
  export VRTL_MESA=$environments/mesa
}

# make_conda_packages FOLDER [vtk|paraview...]: rattler-build tests each in a new environment.
make_conda_packages() {
  local folder=$1 recipes=("${@:2}") recipe channels
  [ ${#recipes[@]} -gt 0 ] || recipes=(vtk paraview)
  for recipe in "${recipes[@]}"; do
    [ -d "$root/Packaging/recipes/$recipe" ] ||
      { echo "run: the conda packages are vtk and paraview, and not $recipe" >&2 && exit 2; }
  done
  provide packaging
  VRTL_VERSION=$(sed -n 's/^project(.* VERSION \([0-9.]*\).*/\1/p' "$root/CMakeLists.txt")
  export VRTL_VERSION
  for recipe in "${recipes[@]}"; do
    channels=(--channel conda-forge)
    if [ "$recipe" = paraview ]; then
      # Making the environment shows whether the mirror needs mending.
      provide paraview
      if [ -f "$environments/paraview/from-mended-mirror" ]; then
        channels=(--channel "file://$mended_mirror" "${channels[@]}")
      fi
    fi
    "$environments/packaging/bin/rattler-build" build --recipe "$root/Packaging/recipes/$recipe" \
      --variant-config "$root/Packaging/recipes/variants.yaml" --output-dir "$folder" "${channels[@]}"
  done
  ls "$folder"/linux-*/*.conda
}
