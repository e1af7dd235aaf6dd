"""Map sheets by nomenclature, from 1:1 000 000 to 1:2000."""
