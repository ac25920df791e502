#pragma once

#include "app/base/job_control.h"
#include "app/import/workbook.h"

namespace triangulum {

/// The side of a sheet that is a square of numbers with no labels of its own; 0 for any other.
int sizeOfBareSquare(const Grid& grid);

/// A file with one sector on each line.
struct LabelList {
    QString path;
    std::vector<Sector> sectors;
};

/// The files of an archive that may hold the labels for numbers in another.
class LabelLists
{
public:
    /// Keeps the text if it is such a list.
    void offer(const QString& path, const QByteArray& bytes, const QString& encoding, const JobControl& control);

    /// The different lists of this length in the folder of `path`, or elsewhere if that has none.
    std::vector<const LabelList*> fitting(const QString& path, int size) const;

private:
    std::multimap<std::size_t, LabelList> m_bySize;
};

} // namespace triangulum
