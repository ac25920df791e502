#include "app/import/formats/xml_reader.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <expat.h>

#include <charconv>

namespace triangulum {
namespace {

constexpr int deepest = 200;

std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

struct Parsing {
    XML_Parser parser;
    XmlHandler& handler;
    int depth = 0;
    std::exception_ptr failure;

    /// An exception must not pass through Expat's C code.
    template <typename Act>
    static void guarded(void* data, Act act)
    {
        auto& parsing = *static_cast<Parsing*>(data);
        try {
            if (!parsing.failure)
                act(parsing);
        } catch (...) {
            parsing.failure = std::current_exception();
            XML_StopParser(parsing.parser, XML_FALSE);
        }
    }
};

void onStart(void* data, const char* name, const char** attributes)
{
    Parsing::guarded(data, [&](Parsing& parsing) {
        if (++parsing.depth > deepest)
            throw UserError(Text::tr("The workbook is damaged: its XML is nested more than %1 deep.").arg(deepest));
        parsing.handler.start({localName(name), attributes});
    });
}

void onEnd(void* data, const char* name)
{
    Parsing::guarded(data, [&](Parsing& parsing) {
        --parsing.depth;
        parsing.handler.end(localName(name));
    });
}

void onCharacters(void* data, const char* text, int size)
{
    Parsing::guarded(data, [&](Parsing& parsing) {
        parsing.handler.characters({text, static_cast<std::size_t>(size)});
    });
}

} // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const
{
    for (const char** pair = attributes; *pair; pair += 2)
        if (localName(pair[0]) == attribute)
            return pair[1];
    return {};
}

QString XmlElement::text(std::string_view attribute) const
{
    const std::string_view value = (*this)[attribute];
    return QString::fromUtf8(value.data(), std::ssize(value));
}

std::optional<int> XmlElement::whole(std::string_view attribute) const
{
    const std::string_view digits = (*this)[attribute];
    int value = 0;
    const bool isValid = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
    return isValid && value >= 0 ? std::optional(value) : std::nullopt;
}

void readXml(ZipArchive& archive, const QString& part, XmlHandler& handler)
{
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                              XML_ParserFree);
    if (!parser)
        throw std::bad_alloc();
    Parsing parsing{parser.get(), handler};
    XML_SetUserData(parser.get(), &parsing);
    XML_SetElementHandler(parser.get(), onStart, onEnd);
    XML_SetCharacterDataHandler(parser.get(), onCharacters);

    const auto parse = [&](std::string_view piece) {
        const XML_Status status =
            XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()), piece.empty() ? 1 : 0);
        if (parsing.failure)
            std::rethrow_exception(parsing.failure);
        if (status != XML_STATUS_OK)
            throw UserError(
                Text::tr("The workbook is damaged or has a password: its part %1 is not valid XML (%2).")
                    .arg(Text::quoted(part), QString::fromLatin1(XML_ErrorString(XML_GetErrorCode(parser.get())))));
    };
    archive.read(part, parse);
    parse({});
}

void readXml(ZipArchive& archive, const QString& part, const std::function<void(const XmlElement&)>& onStart)
{
    struct Starts : XmlHandler {
        std::function<void(const XmlElement&)> take;
        void start(const XmlElement& element) override { take(element); }
    } handler;
    handler.take = onStart;
    readXml(archive, part, handler);
}

} // namespace triangulum
