# Builds this checkout: see "With conda" in docs/getting-started.md.
context:
  version: "2.0.0"

package:
  name: merq
  version: ${{ version }}

source:
  path: ..

build:
  noarch: generic
  script: build.sh

requirements:
  build:
    - maven >=3.6.3
    - openjdk 17.*
  run:
    - __unix
    - openjdk >=17

tests:
  - script:
      - merq --version | grep -F ${{ version }}
      - printf '>a\nGATTACAGGCTTAACCGTAGCATGCATCCAA\n' >a.fa
      - merq count -m 512M -o a.kdb a.fa
      - merq eval -m 512M a.kdb a.fa -o results
      - test -s results/report.html
      - ls results/plots/*.png

about:
  summary: Reference-free evaluation of genome assemblies with k-mers
