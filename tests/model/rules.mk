# SPDX-License-Identifier: GPL-3.0-or-later
# The default method's parts. The target is check-auto, after KG_METHOD_AUTO.
$(eval $(call suite,auto,$(wildcard tests/model/*.c) tests/host/grid.c tests/host/variants.c \
                         tests/accuracy/curve.c tests/accuracy/shape.c))
