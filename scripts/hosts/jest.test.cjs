require("./suite.cjs")(
  {
    test,
    expect,
    useFakeTimers: () => jest.useFakeTimers(),
    useRealTimers: () => jest.useRealTimers(),
  },
  require("@coscope/core"),
  require("@coscope/core/test"),
  require("@coscope/cache"),
);

test("every entry point loads", () => {
  for (const name of ["core/flow", "core/effection", "core/main", "cache/redis"])
    expect(Object.keys(require(`@coscope/${name}`))).not.toEqual([]);
});
