# A thin front for CMake. `make help` lists the targets.
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
PREFIX ?= /usr/local
CARD ?= cards/lep1.toml
RESULT ?= results/$(basename $(notdir $(CARD))).json
FUZZ_SECONDS ?= 600
VENV ?= $(BUILD)/venv

configure = CMAKE_GENERATOR=$$(command -v ninja >/dev/null && echo Ninja || echo 'Unix Makefiles') \
	cmake --log-level=WARNING -S . $(CMAKE_FLAGS) -B
compile = cmake --build $(1) --parallel $(JOBS)
check = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error

.PHONY: all setup configure run test validate bench paper install deb venv lint fuzz sanitize clean help
.NOTPARALLEL:

all: configure ## install missing packages, then build build/ewjets and the libraries
	@$(call compile,$(BUILD)) --target products

setup: ## only install missing packages
	@tools/install-packages

configure: setup
	@$(configure) $(BUILD)

run: all ## run cards/lep1.toml, or CARD=...; ARGS=... go to `ewjets run`
	@mkdir -p $(dir $(RESULT))
	$(BUILD)/ewjets run $(CARD) -o $(RESULT) $(ARGS)
	@echo "The result is in $(RESULT). To read it: $(BUILD)/ewjets table $(RESULT)"

test: configure ## build and run the tests
	@$(call compile,$(BUILD))
	@$(call check,$(BUILD))

validate: all ## compare with the reference tables, and print pulls
	@$(call compile,$(BUILD)) --target validate

bench: all ## print the speed beside its baselines
	@$(call compile,$(BUILD)) --target bench

paper: all ## run the paper's studies and draw its figures
	@$(call compile,$(BUILD)) --target paper

install: all ## install under PREFIX
	cmake --install $(BUILD) --prefix $(PREFIX)

deb: all ## make a Debian package in build/
	@tools/install-packages deb
	cd $(BUILD) && cpack -G DEB

venv: $(VENV)/.complete

$(VENV)/.complete: tools/requirements.txt
	@tools/install-packages lint
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --disable-pip-version-check -r tools/requirements.txt
	@touch $@

lint: venv ## clang-format and clang-tidy on all C++, ruff and mypy on Python
	@tools/lint $(VENV) $(BUILD)/lint $(JOBS)

fuzz: ## fuzz each reader for FUZZ_SECONDS, or only READERS="card ..."
	@tools/install-packages fuzz
	@CC=clang CXX=clang++ $(configure) $(BUILD)/fuzz -DEWJETS_FUZZ=ON -DEWJETS_TESTS=OFF -DEWJETS_VECTOR_UNITS=portable \
		-DEWJETS_SANITIZE=address,undefined
	@$(call compile,$(BUILD)/fuzz) --target fuzzers
	@fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(JOBS) $(READERS)

sanitize: sanitize-address sanitize-thread ## the tests under the address, undefined-behaviour and thread sanitizers

sanitizers_address = address,undefined
sanitizers_thread = thread
sanitize-%: setup
	@$(configure) $(BUILD)/$* -DEWJETS_SANITIZE=$(sanitizers_$*)
	@$(call compile,$(BUILD)/$*)
	@$(call check,$(BUILD)/$*)

clean: ## remove build/; results stay
	rm -rf $(BUILD)

help:
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-9s %s\n", $$1, $$2 }' Makefile
