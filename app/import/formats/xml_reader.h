#pragma once

#include "app/import/formats/zip_archive.h"

#include <optional>

namespace triangulum {

/// An element's start. Names are local: the prefixes of namespaces vary between programs.
struct XmlElement {
    std::string_view name;
    const char** attributes = nullptr;

    /// Empty if it is absent.
    std::string_view operator[](std::string_view attribute) const;
    QString text(std::string_view attribute) const;
    std::optional<int> whole(std::string_view attribute) const;
};

/// Receives a document as it is parsed. Its functions may throw.
class XmlHandler
{
public:
    virtual ~XmlHandler() = default;

    virtual void start(const XmlElement& element) = 0;
    virtual void end(std::string_view /*name*/) {}
    virtual void characters(std::string_view /*text*/) {}
};

/// Streams a part of the archive through Expat. Throws UserError if it is not well formed.
void readXml(ZipArchive& archive, const QString& part, XmlHandler& handler);

/// The same for a part where only the starts of elements matter.
void readXml(ZipArchive& archive, const QString& part, const std::function<void(const XmlElement&)>& onStart);

} // namespace triangulum
