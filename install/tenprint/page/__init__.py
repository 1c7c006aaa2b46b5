"""The live export: `jupyter nbconvert --to html --template tenprint`."""
