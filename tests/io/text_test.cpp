#include <gmock/gmock.h>

#include <system_error>

#include "io/text/atomic_file.hpp"
#include "io/text/text_file.hpp"
#include "io/text/text_table.hpp"
#include "refusal.hpp"
#include "support/program.hpp"

namespace ewjets::testing {
namespace {

using ::testing::HasSubstr;
using namespace std::string_literals;

TEST(Text, EveryEncodingGivesTheSameText) {
    for (const std::string& bytes :
         {"a\xC3\xA9\nb\n"s, "\xEF\xBB\xBF\x61\xC3\xA9\r\nb\r\n"s, "a\xE9\rb\r"s, "\xFF\xFE\x61\0\xE9\0\n\0b\0\n\0"s,
          "\xFE\xFF\0a\0\xE9\0\n\0b\0\n"s, "a\0\xE9\0\n\0b\0\n\0"s}) {
        EXPECT_EQ(decode_text(bytes, "file"), "a\u00E9\nb\n");
    }
}

TEST(Text, WhatIsNotTextIsNamed) {
    const auto problem = [](const std::string& bytes) { return refusal([&] { (void)decode_text(bytes, "file"); }); };
    EXPECT_THAT(problem("\x1F\x8B\x08"), HasSubstr("gzip"));
    EXPECT_THAT(problem("first line\nsecond\0line"s), HasSubstr("file:2: a zero byte"));
    EXPECT_THAT(refusal([] { (void)read_text_file("/dev/zero", limits::mebibyte); }), HasSubstr("limit of 1 MiB"));
}

TEST(Text, NumbersAreReadAsPeopleTypeThem) {
    const std::pair<const char*, double> numbers[] = {
        {"172", 172},    {" +.5 ", 0.5},        {"1d-3", 1e-3},
        {"1.5D+2", 150}, {"0,005", 0.005},      {"5.", 5},
        {"2 000", 2000}, {"\u22120.25", -0.25}, {"0.1234-105", 0.1234e-105}};
    for (const auto& [text, value] : numbers) {
        EXPECT_EQ(parse_number(text), value) << text;
    }
    for (const char* text : {"", ".", "nan", "inf", "1e999", "1,234", "1.2.3", "12 GeV", "--1"}) {
        EXPECT_FALSE(parse_number(text)) << text;
    }
}

TEST(Text, TablesAreReadAsSpreadsheetsSaveThem) {
    for (const char* text : {"x,y\n0.5,2\n", "My table\n\n X ; Y \n;\n0,5 ; 2\n", "y\tz\tx\n2\t\t5d-1\n",
                             "# x y\n  0.5   2.0\n", "\"x\",\"y\",\n\"0,5\",\"2\",\n"}) {
        const TextTable table(text, "file", {"x", "y"});
        ASSERT_EQ(table.row_count(), 1U) << text;
        EXPECT_EQ(table.number(0, table.column("x")), 0.5) << text;
        EXPECT_EQ(table.number(0, table.column("y")), 2) << text;
    }
    EXPECT_THAT(refusal([] {
                    TextTable("x,y\n0,5,2\n", "file", {"x", "y"});
                }),
                HasSubstr("file:2: the row has 3 cells"));
    EXPECT_THAT(refusal([] {
                    (void)TextTable("x,y\n#REF!,2\n", "file", {"x", "y"}).number(0, 0);
                }),
                HasSubstr("file:2: column 'x': '#REF!' is not a number"));
}

TEST(Text, AFileIsReplacedWholeOrNotAtAll) {
    const Workspace folder;
    folder.write("file", "old");
    AtomicFile(folder.path("file")).write("never committed");
    EXPECT_EQ(folder.read("file"), "old");
    write_file(folder.path("file"), "new");
    EXPECT_EQ(folder.read("file"), "new");
    EXPECT_FALSE(AtomicFile(folder.path("file")).commit_if_new());
    EXPECT_EQ(folder.read("file"), "new");
    EXPECT_TRUE(AtomicFile(folder.path("other")).commit_if_new());
    EXPECT_EQ(folder.files(), (std::vector{"file"s, "other"s}));
    EXPECT_THROW(write_file("/dev/full", "text"), std::system_error);
    EXPECT_THAT(refusal([&] { check_writable(folder.path("absent/file")); }), HasSubstr("does it exist?"));
}

}  // namespace
}  // namespace ewjets::testing
