#pragma once

#include <span>
#include <vector>

namespace triangulum {

/// The sector at each rank, suppliers first. Sectors and ranks count from 0.
using Ordering = std::vector<int>;

Ordering identityOrdering(int size);

/// The sectors by falling key; equal keys keep the order of the sectors.
Ordering orderByFalling(std::span<const double> keys);

/// The rank of each sector: the inverse permutation.
std::vector<int> ranksOf(std::span<const int> order);

bool isPermutation(std::span<const int> order, int size);

/// Takes the sector at rank `from` out and puts it back so that it has rank `to`.
void moveSector(std::span<int> order, int from, int to);

} // namespace triangulum
