#pragma once

#include <QStringList>

#include <vector>

namespace triangulum {

/// Compares the names of several lists by the stems of their words, of which the rare ones count most.
class NameLikeness
{
public:
    explicit NameLikeness(const std::vector<QStringList>& lists);

    /// The name of the other list that is most like this one, or -1 if none is much like it or several are alike.
    int closest(std::size_t list, std::size_t name, std::size_t otherList) const;

private:
    struct Weight {
        int item;
        double value;
    };
    /// By list and name, the weights of its stems, with a length of 1.
    std::vector<std::vector<std::vector<Weight>>> m_stemsOf;
    /// The same by list and stem.
    std::vector<std::vector<std::vector<Weight>>> m_namesWith;
};

} // namespace triangulum
