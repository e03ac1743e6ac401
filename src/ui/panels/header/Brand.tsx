import type { ReactNode } from "react";
import styles from "./Header.module.css";
import logo from "./logo.svg";

export function Brand(): ReactNode {
  return (
    <h1 className={styles.brand}>
      <img src={logo} alt="" width={24} height={24} />
      <span>PageRank Explorer</span>
    </h1>
  );
}
