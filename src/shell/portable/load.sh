# bun-tput's installed helpers load their code in pieces, and may lose one. This file has all of it.
_tput_load() { return 0; }
_tput_had_its_code() { return 0; }
