import Counter from "../../react/counter.jsx";

export default function Page() {
  return <Counter />;
}
