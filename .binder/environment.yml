# What Binder needs to build Tenprint and to run it. postBuild then installs the package.
channels:
  - conda-forge
dependencies:
  - jupyterlab>=4,<5
  - maven
  - openjdk=17
  - pip
