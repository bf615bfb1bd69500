# SPDX-License-Identifier: GPL-3.0-or-later
# The default method's parts. The target is check-auto, after KG_METHOD_AUTO.
$(eval $(call suite,auto,$(wildcard tests/model/*.c) tests/host/grid.c tests/host/variants.c \
                         $(addprefix tests/accuracy/,curve.c shape.c tally.c)))
