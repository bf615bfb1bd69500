/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The demonstration's page, and the pictures that only it has. */
#ifndef FLOW_PAGE_H
#define FLOW_PAGE_H

#include "figures.h"

#define PAGE_FILES "index.html", "kink.svg", "drops.svg", "film.svg"

/* The collisions on the page: with central differences, then with the library. */
enum { PAGE_RUNS = 2 };

/* Writes those files. False on a failure, which has been reported. */
bool write_page(const output_folder *folder, const Collision runs[PAGE_RUNS]);

/* kink_figure.c: the distance to two drops, and its kink. */
Figure kink_figure;

/* film_figure.c: carries a thin film across the grid with each upkeep, and draws it. */
Figure film_figure;

#endif
